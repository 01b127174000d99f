/* A paper's pages on screen, one at a time, with the actions preview.previous and preview.next. */
#pragma once

#include "app/paper/output.h"

#define SVERLO_TYPE_PREVIEW (sverlo_preview_get_type())
G_DECLARE_FINAL_TYPE(SverloPreview, sverlo_preview, SVERLO, PREVIEW, GtkBox)

/* Takes the request. The present pages stay until the new ones are laid out. */
void preview_show(SverloPreview *self, PaperRequest request);

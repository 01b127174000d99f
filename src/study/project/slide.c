#include "study/project/slide.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/quantities/quantity.h"

#define ENTRY(key, kind, member, label)                                                                      \
    {                                                                                                        \
        "slide." key, kind, offsetof(Slide, member), label, .blank = BLANK_UNSET                             \
    }

static const Field fields[] = {
    ENTRY("title", FIELD_TEXT, title, N_("Title")),
    ENTRY("caption", FIELD_TEXT, caption, N_("Caption")),
    ENTRY("plot", FIELD_TEXT, plots[0], N_("Plot")),
    ENTRY("plot2", FIELD_TEXT, plots[1], N_("Second plot")),
    ENTRY("slider", FIELD_QUANTITY, sliders[0], N_("Slider")),
    ENTRY("slider2", FIELD_QUANTITY, sliders[1], N_("Second slider")),
    ENTRY("slider3", FIELD_QUANTITY, sliders[2], N_("Third slider")),
    ENTRY("result", FIELD_QUANTITY, results[0], N_("Result")),
    ENTRY("result2", FIELD_QUANTITY, results[1], N_("Second result")),
    ENTRY("result3", FIELD_QUANTITY, results[2], N_("Third result")),
};

const RecordType slide_type = {"slide",
                               sizeof(Slide),
                               G_N_ELEMENTS(fields),
                               fields,
                               .inner = &operation_type,
                               .inner_offset = offsetof(Slide, operation)};

gboolean slide_check(const Slide *slide, GError **error)
{
    for (size_t i = 0; i < SLIDE_SLIDERS_MOST; i++) {
        const QuantityId id = slide->sliders[i];
        if (id != Q_NONE && !(quantity_is_input(id) && (field_is_numeric(quantity_field(id)) ||
                                                        quantity_field(id)->kind == FIELD_CHOICE)))
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("A slider needs a numeric input or a choice, and “%s” is neither."),
                          quantity_key(id));
    }
    return TRUE;
}

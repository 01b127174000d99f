/* How the user works a board. */
#pragma once

#include "app/part/board.h"

/* The pointer and the keys. */
void board_attach_pointer(SverloBoard *board);
/* The "board" actions, for all that is within this widget. */
void board_attach_actions(SverloBoard *board, GtkWidget *within);

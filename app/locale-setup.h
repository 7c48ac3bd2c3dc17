#pragma once

/* Takes the user's locale and the program's translations. Call it first in main(). */
void locale_setup(void);

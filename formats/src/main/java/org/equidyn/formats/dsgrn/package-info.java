/** DSGRN's network specifications. */
@NullMarked
package org.equidyn.formats.dsgrn;

import org.jspecify.annotations.NullMarked;

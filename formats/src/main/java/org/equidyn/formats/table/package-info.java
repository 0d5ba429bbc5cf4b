/** Cuts tables, as people save them, into rows and cells. */
@NullMarked
package org.equidyn.formats.table;

import org.jspecify.annotations.NullMarked;

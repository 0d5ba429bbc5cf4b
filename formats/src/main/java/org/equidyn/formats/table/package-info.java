/** Tables as people save them: in any common encoding, with any common separator, or in a workbook. */
@NullMarked
package org.equidyn.formats.table;

import org.jspecify.annotations.NullMarked;

/** Classes as rows of CSV, TSV or JSON lines. */
@NullMarked
package org.equidyn.enumerate.export;

import org.jspecify.annotations.NullMarked;

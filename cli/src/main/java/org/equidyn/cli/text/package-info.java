/** Numbers, tables and JSON as the commands print them. */
@NullMarked
package org.equidyn.cli.text;

import org.jspecify.annotations.NullMarked;

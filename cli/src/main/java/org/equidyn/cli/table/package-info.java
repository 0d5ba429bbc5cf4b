/** Reads tables as people save them. */
@NullMarked
package org.equidyn.cli.table;

import org.jspecify.annotations.NullMarked;

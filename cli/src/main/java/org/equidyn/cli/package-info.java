/** The entry point: parsing the command line, and turning failures into messages and exit statuses. */
@NullMarked
package org.equidyn.cli;

import org.jspecify.annotations.NullMarked;

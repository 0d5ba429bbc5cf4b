/** The command that joins the results of shards. */
@NullMarked
package org.equidyn.cli.merge;

import org.jspecify.annotations.NullMarked;

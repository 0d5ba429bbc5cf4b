/** Checks that some files are the shards of one job, and joins their results. */
@NullMarked
package org.equidyn.jobs.merge;

import org.jspecify.annotations.NullMarked;

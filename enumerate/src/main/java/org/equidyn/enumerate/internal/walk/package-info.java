/** The walk, which visits every admissible table and buckets it by its key. */
@NullMarked
package org.equidyn.enumerate.internal.walk;

import org.jspecify.annotations.NullMarked;

/** Results as streams of bytes, and files that appear whole or not at all. */
@NullMarked
package org.equidyn.jobs.output;

import org.jspecify.annotations.NullMarked;

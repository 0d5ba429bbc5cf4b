/** The loop of proposing and checking, and the questions that are put to it. */
@NullMarked
package org.equidyn.infer.search;

import org.jspecify.annotations.NullMarked;

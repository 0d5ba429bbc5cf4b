/** What a property asks of a transition system, and its text. */
@NullMarked
package org.equidyn.checker.query;

import org.jspecify.annotations.NullMarked;

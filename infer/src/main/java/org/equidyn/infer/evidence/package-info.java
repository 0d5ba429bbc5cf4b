/** Properties as clauses, and the lemmas that are learnt from a model that fails one. */
@NullMarked
package org.equidyn.infer.evidence;

import org.jspecify.annotations.NullMarked;

/**
 * Multi-valued logical networks, in the words of Streck, Lorenz and Siebert, <i>Minimization and Equivalence in
 * Multi-valued Logical Models of Regulatory Networks</i>. Everything here is immutable, builders aside.
 */
@NullMarked
package org.equidyn.core;

import org.jspecify.annotations.NullMarked;

/** Binary decision diagrams, with saturation and exact counting. Nothing here knows of networks. */
@NullMarked
package org.equidyn.checker.bdd;

import org.jspecify.annotations.NullMarked;

/** What a set of classes predicts under perturbations, and which perturbations force a phenotype in all of them. */
@NullMarked
package org.equidyn.infer.predict;

import org.jspecify.annotations.NullMarked;

/** The hash behind fingerprints, samples and the identities of jobs. */
@NullMarked
package org.equidyn.core.digest;

import org.jspecify.annotations.NullMarked;

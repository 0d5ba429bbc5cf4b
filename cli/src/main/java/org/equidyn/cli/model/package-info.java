/** The commands on models, whose parameters are all fixed. */
@NullMarked
package org.equidyn.cli.model;

import org.jspecify.annotations.NullMarked;

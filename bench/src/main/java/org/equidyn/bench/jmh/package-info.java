/** The JMH benchmarks and their inputs. */
@NullMarked
package org.equidyn.bench.jmh;

import org.jspecify.annotations.NullMarked;

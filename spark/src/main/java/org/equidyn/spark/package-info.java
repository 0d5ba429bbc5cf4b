/** The walk, the listing and the scan on Apache Spark: {@link org.equidyn.spark.SparkJobs} for programs, and a command. */
@NullMarked
package org.equidyn.spark;

import org.jspecify.annotations.NullMarked;

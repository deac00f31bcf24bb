/** The classes that link against Spark: the driver's side, and the task that executors run. */
@NullMarked
package io.conjugate.spark.internal;

import org.jspecify.annotations.NullMarked;

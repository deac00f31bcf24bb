/** Runs studies on Apache Spark. Nothing here links against Spark: {@code internal} does, in a loader of its own. */
@NullMarked
package io.conjugate.spark;

import org.jspecify.annotations.NullMarked;

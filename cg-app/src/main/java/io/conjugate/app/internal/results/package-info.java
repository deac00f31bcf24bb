/** results.csv, exactly as a study writes it. */
@NullMarked
package io.conjugate.app.internal.results;

import org.jspecify.annotations.NullMarked;

/** Study files: reading them as people write them, and writing the resolved copy that a study's folder keeps. */
@NullMarked
package io.conjugate.app.internal.studyfile;

import org.jspecify.annotations.NullMarked;

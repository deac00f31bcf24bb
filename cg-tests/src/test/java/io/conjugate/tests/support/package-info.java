/** Runs the command and builds plugin jars for the tests. */
@NullMarked
package io.conjugate.tests.support;

import org.jspecify.annotations.NullMarked;

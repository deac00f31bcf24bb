/** The paper of Mohamed, Mamat, Rivaie and Shaharudin (2020): HSMR, its two parents, and its experiment. */
@NullMarked
package io.conjugate.hsmr;

import org.jspecify.annotations.NullMarked;

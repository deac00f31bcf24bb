package org.example.paper;

import io.conjugate.api.Plugin;
import io.conjugate.api.Study;

/** Gives {@code cg reproduce} the study.toml in this package. */
@Plugin(id = "example-paper", title = "A blend and a three-term method under a bisection search")
public final class ExamplePaper implements Study {}

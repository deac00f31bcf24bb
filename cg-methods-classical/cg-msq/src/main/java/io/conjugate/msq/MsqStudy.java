package io.conjugate.msq;

import io.conjugate.api.Plugin;
import io.conjugate.api.Study;

/** The paper's experiment and printed claims, which are in {@code study.toml} beside this class. */
@Plugin(id = "msq", title = "MSQ against HS", reference = "Qasim, Salih and Hassan 2021")
public final class MsqStudy implements Study {}

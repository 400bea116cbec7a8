package org.vesilink.question.source;

import java.util.Map;

/** All that one result depends on: its computation, and the scenario's values that this does not ignore. */
public record Inputs(Computation<?> computation, Map<String, Object> values) {}

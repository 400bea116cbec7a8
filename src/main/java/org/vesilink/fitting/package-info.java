/**
 * Fits the model to measured data, with confidence intervals. Start at {@link org.vesilink.fitting.Fitter}. It sets up a
 * {@code FitProblem}, runs a {@code LocalSearch} from several starts, gets the intervals from {@code ProfileLikelihood}, and the
 * warnings from {@code FitDiagnostics}.
 */
@Internal
@NullMarked
package org.vesilink.fitting;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;

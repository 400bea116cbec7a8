package org.vesilink.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;

class BerChartTest {
    /** The note on a chart at 20 mM, whose study has only a point at another buffer. */
    private static String note(boolean finished) {
        BerStudy begun = new BerStudy(
                List.of(new BerPoint(Scheme.OOK, 0, 1, 0.1, Optional.empty(), false)), List.of(), List.of());
        Source source = new Source() {
            @Override
            public Purpose purpose() {
                return Purpose.WINDOW;
            }

            @Override
            @SuppressWarnings("unchecked")
            public <R> Part<R> get(Computation<R> computation, Subject subject) {
                Optional<R> value = computation instanceof BerCurves ? Optional.of((R) begun) : Optional.empty();
                return new Part<>(
                        "",
                        value,
                        List.of(),
                        subject.link(),
                        true,
                        finished,
                        finished ? Freshness.CURRENT : Freshness.UPDATING,
                        "");
            }
        };
        return BerChart.OWN_BUFFER
                .answer(Scenario.DEFAULT, source)
                .figure()
                .panels()
                .get(0)
                .note();
    }

    @Test
    void aStudyThatIsOnItsWayIsNotTakenForOneWhoseSchemesCannotRun() {
        assertThat(note(false)).isEqualTo("Computing…");
        assertThat(note(true)).startsWith("None of the chosen schemes can run");
    }
}

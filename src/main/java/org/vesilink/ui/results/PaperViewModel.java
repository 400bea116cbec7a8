package org.vesilink.ui.results;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.Question;
import org.vesilink.question.TabQuestion;
import org.vesilink.scenario.Reset;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The paper's figures, drawn for the present scenario. */
public final class PaperViewModel {
    public final FigureViewModel figure = new FigureViewModel();
    public final ObjectProperty<NamedFigure> chosen;
    /** Whether the figure Timing has the figure Bounds beside it. */
    final BooleanProperty withBounds;

    private final Workbench bench;
    /** An opened figure that has no view of its own. It is shown until one of the paper's is chosen. */
    private final ObjectProperty<Optional<Question>> other;

    public PaperViewModel(Workbench bench) {
        this.bench = bench;
        chosen = bench.display().paperFigure;
        withBounds = bench.display().settings.flag(true);
        other = bench.display().settings.of(Optional.empty());
        Watch.later(
                () -> {
                    other.set(Optional.empty());
                    bench.display().keptListed.set(false);
                },
                chosen);
        figure.follow(bench, bench.display().showing(Page.PAPER), this::question, chosen, other, withBounds);
    }

    public Question question() {
        return other.get()
                .orElse(
                        chosen.get() == NamedFigure.TIMING && withBounds.get()
                                ? TabQuestion.TIMING_WITH_BOUNDS
                                : chosen.get());
    }

    /** Shows any question's figure. */
    public Question ask(Question question) {
        bench.display().keptListed.set(false);
        if (List.<Question>of(NamedFigure.TIMING, TabQuestion.TIMING, TabQuestion.TIMING_WITH_BOUNDS)
                .contains(question)) {
            withBounds.set(question == TabQuestion.TIMING_WITH_BOUNDS);
            chosen.set(NamedFigure.TIMING);
            other.set(Optional.empty());
        } else {
            NamedFigure.ALL.stream().filter(question::equals).forEach(chosen::set);
            other.set(Optional.of(question).filter(asked -> !asked.equals(chosen.get())));
        }
        return question();
    }

    ObservableValue<Boolean> hasOwnChannel() {
        return bench.session()
                .scenarioProperty()
                .map(scenario -> scenario.chain().channel().isPresent());
    }

    /** Goes back to the paper's parameter values, as one step that can be undone. */
    public void usePaperValues() {
        bench.resetScenario();
    }

    public ObservableValue<Boolean> differsFromPaper() {
        return bench.session().scenarioProperty().map(scenario -> !scenario.equals(Reset.of(scenario)));
    }
}

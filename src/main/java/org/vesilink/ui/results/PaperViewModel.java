package org.vesilink.ui.results;

import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.question.NamedQuestion;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Reset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.support.RecentResults;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The paper's figures, drawn for the present scenario. */
public final class PaperViewModel {
    public final FigureViewModel figure = new FigureViewModel();
    public final ObjectProperty<NamedFigure> chosen;
    public final Job<NamedFigure.Drawn> job;
    private final Workbench bench;

    private final RecentResults<Request, NamedFigure.Drawn> designs = new RecentResults<>(2 * Limits.DESIGNS);

    private record Request(NamedFigure figure, Scenario scenario) {}

    public PaperViewModel(Workbench bench) {
        this.bench = bench;
        chosen = bench.display().settings.of(NamedFigure.MODULATION);
        job = bench.service().newJob("Figure", Job.Pace.LIVE);
        job.follow(
                bench.session(),
                bench.display().showing(Page.PAPER),
                scenario -> new Request(chosen.get(), scenario),
                request -> (progress, partial) ->
                        request.figure.draw(request.scenario, progress, design -> drawDesign(request.figure, design)),
                chosen);
        figure.follow(job);
        Watch.now(() -> job.result().ifPresent(this::show), job.resultProperty());
    }

    /** A new request cancels the one before, so a result that arrives is for the chosen figure. */
    private void show(NamedFigure.Drawn drawn) {
        figure.setQuestion(new NamedQuestion(chosen.get()));
        figure.show(drawn.figure(), drawn.scenario());
    }

    private NamedFigure.Drawn drawDesign(NamedFigure named, Scenario design) {
        return designs.get(new Request(named, design), request -> named.drawAlone(design, Progress.NONE));
    }

    /** Goes back to the paper's parameter values, as one step that can be undone. */
    public void usePaperValues() {
        bench.resetScenario();
    }

    public ObservableValue<Boolean> differsFromPaper() {
        return bench.session().scenarioProperty().map(scenario -> !scenario.equals(Reset.of(scenario)));
    }
}

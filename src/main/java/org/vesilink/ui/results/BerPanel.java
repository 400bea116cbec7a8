package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.support.RecentResults;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.LinkJobs;
import org.vesilink.ui.session.LiveResults;
import org.vesilink.ui.session.Memo;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Workbench;

/** The BER chart of the live study, with the points of the study's own setting. */
public final class BerPanel {
    private final Memo<Panel> marked = new Memo<>();
    /** A batch's points take a sort of all its transmitters, which is too slow for every move of a slider. */
    private final RecentResults<Reception, List<BerPoint>> ownPoints = new RecentResults<>(Limits.DESIGNS + 1);

    private final LiveResults results;
    private final Function<Scenario, List<Double>> buffers;

    private final Session session;
    private final ComparedPanels<Points> designs = new ComparedPanels<>(
            design -> BerCharts.present(design.scenario(), design.result().curves, design.result().own, List.of()));

    /** A compared design's curves, and its points at its own rate. */
    private record Points(List<BerPoint> curves, List<BerPoint> own) {}

    public BerPanel(Workbench bench, Function<Scenario, List<Double>> buffers) {
        session = bench.session();
        results = bench.results();
        this.buffers = buffers;
    }

    public Optional<Scenario> basis() {
        return results.study().computed().map(Job.Computed::scenario);
    }

    private Optional<Reception> own() {
        return results.reception()
                .computed()
                .filter(known -> basis().equals(Optional.of(known.scenario())))
                .map(Job.Computed::value);
    }

    /** Why the chart is not yet all that its scenario gives; otherwise empty. */
    public String unfinished() {
        if (results.study().computed().filter(known -> !known.finished()).isPresent()) {
            return "These curves are still being sampled. Let the BER study finish, or give it fewer trials.";
        }
        if (!results.compared().isFinished(LinkJobs::study)
                || !results.compared().isFinished(LinkJobs::reception)) {
            return "A compared design's BER is not finished. Let it finish, or hide that design.";
        }
        return own().isEmpty() && results.reception().freshness() == Freshness.UPDATING
                ? "This chart is still being computed; export it when it is done."
                : "";
    }

    public Panel panel(List<BerPoint> sampled) {
        Job<BerStudy> study = results.study();
        Scenario scenario = basis().orElse(Scenario.DEFAULT);
        List<BerPoint> curves =
                study.result().map(known -> known.at(buffers.apply(scenario))).orElse(List.of());
        List<BerPoint> own = own().map(this::points).orElse(List.of());
        Optional<String> note = curves.isEmpty() ? whyNoCurves() : Optional.empty();
        Panel alone = marked.get(List.of(curves, own, sampled, scenario.rate(), note), () -> {
            Panel panel = BerCharts.present(scenario, curves, own, sampled);
            return note.map(panel::withNote).orElse(panel);
        });
        return designs.merge(alone, results.forLegend(basis().orElse(session.scenario())), designPoints());
    }

    private List<BerPoint> points(Reception reception) {
        return ownPoints.get(reception, Reception::points);
    }

    private List<Compared<Points>> designPoints() {
        List<Compared<Reception>> receptions = results.compared().results(LinkJobs::reception);
        List<Compared<Points>> points = new ArrayList<>();
        for (Compared<BerStudy> design : results.compared().results(LinkJobs::study)) {
            List<BerPoint> own = receptions.stream()
                    .filter(other -> other.index() == design.index()
                            && other.result().rate() == design.scenario().rate())
                    .flatMap(other -> points(other.result()).stream())
                    .toList();
            points.add(design.with(new Points(design.result().at(design.buffers(buffers)), own)));
        }
        return points;
    }

    /** Empty if the study is finished, as only then does it show that no scheme can run. */
    private Optional<String> whyNoCurves() {
        Job<BerStudy> study = results.study();
        if (study.computed().filter(Job.Computed::finished).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                study.freshness() == Freshness.UPDATING
                        ? "Computing…"
                        : "No result: the line under the charts says why.");
    }
}

package org.vesilink.ui.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Pace;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.support.Cancellation;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;
import org.vesilink.support.SystemException;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** Small pictures of kept figures. They are drawn one after another in the background, and only while they are wanted. */
final class Thumbnails {
    private static final double PIXELS = 600;

    /** Changes whenever one has arrived. */
    final ReadOnlyObjectProperty<Optional<Job.Computed<Integer>>> arrivals;

    private final Workbench bench;
    private final Job<Integer> job;

    /** Both are by a figure's content, so that a new name draws nothing again. */
    private final Map<String, Thumbnail> known = new ConcurrentHashMap<>();

    private final Map<String, Snapshot> offered = new ConcurrentHashMap<>();

    /** A PNG, or else the reason why there is none. */
    record Thumbnail(byte[] png, String remark) {
        static Thumbnail none(String remark) {
            return new Thumbnail(new byte[0], remark);
        }
    }

    Thumbnails(Workbench bench) {
        this.bench = bench;
        job = bench.service().newJob("Thumbnails", Pace.LIVE);
        arrivals = job.resultProperty();
    }

    /** A figure that was just kept needs no computing. */
    void offer(KeptFigure figure, Snapshot snapshot) {
        known.remove(figure.content());
        offered.put(figure.content(), snapshot);
    }

    Optional<Thumbnail> of(KeptFigure figure) {
        return Optional.ofNullable(known.get(figure.content()));
    }

    void want(List<KeptFigure> figures) {
        List<KeptFigure> missing =
                figures.stream().filter(figure -> of(figure).isEmpty()).toList();
        if (missing.isEmpty()) {
            job.cancel();
            return;
        }
        job.run(bench.scenario(), (progress, partial) -> {
            for (int i = 0; i < missing.size(); i++) {
                Cancellation.check();
                KeptFigure figure = missing.get(i);
                known.put(
                        figure.content(),
                        draw(figure, progress.stage((double) i / missing.size(), (i + 1.0) / missing.size())));
                offered.remove(figure.content());
                partial.accept(known.size());
            }
            return known.size();
        });
    }

    private Thumbnail draw(KeptFigure figure, Progress progress) {
        try {
            KeptFigures.Opened opened = KeptFigures.open(figure);
            Optional<Snapshot> ready = Optional.ofNullable(offered.get(figure.content()));
            if (ready.isEmpty() && opened.recipe().isSearch()) {
                return Thumbnail.none("A search or a fit starts only when you ask. Open it to see its chart.");
            }
            PageSetup page = opened.recipe().page();
            PageSetup small = page.withDpi((int) (PIXELS * 25.4 / Math.max(page.width(), page.height())));
            return new Thumbnail(
                    FigureFiles.render(
                            ready.orElseGet(() -> opened.draw(progress, warning -> {})), ExportFormat.PNG, small),
                    "");
        } catch (InputException | SystemException fault) {
            return Thumbnail.none(Wording.of(ErrorMessages.describe(fault)));
        }
    }
}

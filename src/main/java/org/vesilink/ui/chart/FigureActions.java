package org.vesilink.ui.chart;

import java.util.function.Supplier;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.Picture;
import org.vesilink.question.Snapshot;

/** Where a chart can be sent. Each action asks for its snapshot itself, and reports if there is none. */
public interface FigureActions {
    void export(Supplier<Snapshot> snapshot);

    /** Adds it to the scenario's kept figures. */
    void keep(Supplier<Snapshot> snapshot);

    void copy(Supplier<Snapshot> snapshot);

    void saveNumbers(Supplier<Snapshot> snapshot);

    void savePicture(Supplier<Picture> picture, ExportFormat format);
}

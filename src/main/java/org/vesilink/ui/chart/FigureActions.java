package org.vesilink.ui.chart;

import java.util.function.Supplier;

/** Where a chart can be sent. Each action asks for its snapshot itself, and reports if there is none. */
public interface FigureActions {
    void export(Supplier<FigureViewModel.Snapshot> snapshot);

    void copy(Supplier<FigureViewModel.Snapshot> snapshot);

    void saveNumbers(Supplier<FigureViewModel.Snapshot> snapshot);
}

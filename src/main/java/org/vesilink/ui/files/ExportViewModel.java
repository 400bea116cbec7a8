package org.vesilink.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.PageSize;
import org.vesilink.io.export.Picture;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Pace;
import org.vesilink.support.Keyed;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** The export dialog's choices, and its preview. They carry over from one export to the next. */
public final class ExportViewModel {
    private static final double PREVIEW_PIXELS = 1300;

    public final ObjectProperty<ExportFormat> format;
    /** Empty for a custom size. */
    public final ObjectProperty<Optional<PageSize>> size;

    public final BooleanProperty greyscale;
    public final FieldViewModel width;
    public final FieldViewModel height;
    public final FieldViewModel typeSize;
    public final FieldViewModel dpi;
    /** Whether the dialog is open. The clipboard and CSV need no preview. */
    public final BooleanProperty previewing = new SimpleBooleanProperty();
    /** A PNG of the page. */
    public final Job<byte[]> preview;

    final ChartEditorViewModel editor;
    /** Whether the preview fills its frame. Otherwise it has the page's true size. */
    final BooleanProperty enlarged;
    /** Edits that have no effect, and characters that the format cannot show. */
    final StringProperty warning = new SimpleStringProperty("");

    private final Workbench bench;
    private final Prompts prompts;
    private final ObjectProperty<PageSetup> page;
    private Optional<Snapshot> snapshot = Optional.empty();
    private boolean sizeChosen;

    public ExportViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        this.prompts = prompts;
        ViewSettings settings = bench.display().settings;
        format = settings.of(ExportFormat.SVG);
        size = settings.of(Optional.of(PageSize.ONE_COLUMN));
        greyscale = settings.flag(false);
        enlarged = settings.flag(false);
        editor = new ChartEditorViewModel(bench);
        page = settings.of(PageSize.ONE_COLUMN.page());
        Watch.later(() -> sizeChosen = false, settings.resetsProperty());
        preview = bench.service().newJob("Preview", Pace.LIVE);
        width = FieldViewModel.of(
                page,
                p -> Numbers.format(p.width(), 4),
                typed ->
                        custom(PageSetup.parseLength("Width", typed), page.get().height()));
        height = FieldViewModel.of(
                page,
                p -> p.height() == 0 ? "auto" : Numbers.format(p.height(), 4),
                typed -> custom(
                        page.get().width(),
                        typed.isBlank() || Keyed.fold(typed).equals("auto")
                                ? 0
                                : PageSetup.parseLength("Height", typed)));
        typeSize = FieldViewModel.of(
                page,
                p -> Numbers.format(p.typeSize(), 3),
                typed -> page.get().withTypeSize(PageSetup.parseTypeSize("Type size", typed)));
        dpi = FieldViewModel.of(
                page,
                p -> Integer.toString(p.dpi()),
                typed -> page.get().withDpi(PageSetup.parseDpi("Resolution", typed)));
        Watch.later(
                () -> {
                    sizeChosen = true;
                    size.get()
                            .ifPresent(usual -> page.set(
                                    usual.page().withDpi(page.get().dpi()).withGreyscale(greyscale.get())));
                },
                size);
        Watch.later(() -> page.set(page.get().withGreyscale(greyscale.get())), greyscale);
        Watch.later(this::redraw, page, previewing, format);
        Watch.later(this::followEdits, bench.session().scenarioProperty());
    }

    private void followEdits() {
        Optional<Snapshot> edited =
                snapshot.map(shot -> shot.withCharts(bench.scenario().charts()));
        if (previewing.get() && !edited.equals(snapshot)) {
            snapshot = edited;
            redraw();
        }
    }

    /** Takes over the page of a figure that was opened. */
    public void usePage(PageSetup opened) {
        greyscale.set(opened.greyscale());
        size.set(Arrays.stream(PageSize.values())
                .filter(usual -> usual.page().hasSizeOf(opened))
                .findFirst());
        page.set(opened);
        sizeChosen = true;
    }

    /** The page's width in mm. */
    double pageWidth() {
        return page.get().width();
    }

    private PageSetup custom(double newWidth, double newHeight) {
        size.set(Optional.empty());
        return page.get().withSize(newWidth, newHeight);
    }

    /** Takes a figure to export. Until the user picks a size, it gets the one that suits it. */
    public void begin(Snapshot value) {
        snapshot = Optional.of(value);
        editor.begin(value);
        if (!sizeChosen) {
            size.set(Optional.of(PageSize.fitting(value.figure())));
            sizeChosen = false;
        }
        redraw();
    }

    private void redraw() {
        PageSetup setup = page.get();
        PageSetup small = setup.withDpi((int) (PREVIEW_PIXELS * 25.4 / Math.max(setup.width(), setup.height())));
        snapshot.filter(shot -> previewing.get()).ifPresent(shot -> {
            // What LaTeX cannot take is known only once the picture is written.
            warning.set(warnings(shot, format.get() == ExportFormat.TEX ? ExportFormat.SVG : format.get(), setup));
            preview.run(shot.scenario(), (progress, partial) -> FigureFiles.render(shot, ExportFormat.PNG, small));
        });
    }

    private static String warnings(Snapshot shot, ExportFormat kind, PageSetup setup) {
        return FigureFiles.warnings(shot, kind, setup).stream().map(Wording::of).collect(Collectors.joining(" "));
    }

    /** Keeps the figure as it would be exported. */
    void keepIn(KeptViewModel kept) {
        kept.keep(snapshot.orElseThrow(), page.get());
    }

    /** Asks where to save, and writes the file in the background. Returns whether a place was chosen. */
    public boolean save(ExportFormat kind) {
        Snapshot shot = snapshot.orElseThrow();
        PageSetup setup = page.get();
        String name = Markup.plain(shot.figure().title())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        Optional<Path> place = prompts.choosePlace(
                (name.isEmpty() ? "figure" : name) + "." + kind.key(),
                ExportFormat.ALL.stream().map(ExportFormat::key).toList());
        place.ifPresent(file -> {
            ExportFormat written =
                    Keyed.find(ExportFormat.ALL, SafeFiles.ending(file)).orElse(kind);
            bench.display().status.set("Exporting " + file.getFileName() + "…");
            inBackground(
                    "The figure was not saved",
                    () -> {
                        FigureFiles.save(shot, written, setup, file);
                        return warnings(shot, written, setup);
                    },
                    warnings -> bench.display().announce(("Exported " + file.getFileName() + ". " + warnings).strip()));
        });
        return place.isPresent();
    }

    /** Asks where to save a picture that is no chart, and writes it in the background. */
    public void savePicture(Picture picture, ExportFormat kind) {
        String name = picture.title().toLowerCase(Locale.ROOT) + "." + kind.key();
        prompts.choosePlace(
                        name, Picture.FORMATS.stream().map(ExportFormat::key).toList())
                .ifPresent(file -> inBackground(
                        "The picture was not saved",
                        () -> picture.save(Keyed.parse("format", Picture.FORMATS, SafeFiles.ending(file)), file),
                        warning ->
                                bench.display().announce(("Exported " + file.getFileName() + ". " + warning).strip())));
    }

    /** Draws the page as a PNG, and hands it over for the clipboard. */
    public void copy(Consumer<byte[]> clipboard) {
        Snapshot shot = snapshot.orElseThrow();
        PageSetup setup = page.get();
        inBackground("The figure was not copied", () -> FigureFiles.render(shot, ExportFormat.PNG, setup), png -> {
            clipboard.accept(png);
            bench.display().announce("Copied the figure to the clipboard.");
        });
    }

    /** A failure keeps the window open, even if it was waiting to close. */
    private <T> void inBackground(String failureHeading, Supplier<T> work, Consumer<T> done) {
        bench.service().write(work, done, reason -> {
            bench.display().status.set(failureHeading + ".");
            bench.display().closing.set(false);
            prompts.complain(failureHeading, reason);
        });
    }

    public List<ReadOnlyStringProperty> errors() {
        return List.of(
                editor.errorProperty(),
                width.errorProperty(),
                height.errorProperty(),
                typeSize.errorProperty(),
                dpi.errorProperty(),
                preview.failureProperty());
    }
}

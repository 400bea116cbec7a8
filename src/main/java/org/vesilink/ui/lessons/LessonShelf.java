package org.vesilink.ui.lessons;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.ViewSettings;

/** The lessons in the list: the built-in ones, and then the files that the user has opened, which are kept from one start to the next. */
public final class LessonShelf {
    /** The files' names, one a line. Reset all leaves them. */
    private final StringProperty files = new SimpleStringProperty("");

    /**
     * One place in the list.
     *
     * @param lesson empty if its file can no longer be read; the summary then says why
     * @param file empty for a built-in lesson
     */
    public record Entry(String title, String summary, Optional<Lesson> lesson, Optional<String> file) {
        static Entry of(Lesson lesson, Optional<String> file) {
            return new Entry(lesson.title(), lesson.summary(), Optional.of(lesson), file);
        }
    }

    LessonShelf(ViewSettings settings) {
        settings.keep("lessonFiles", files, text -> text, text -> text);
    }

    /** The files are read anew, as a teacher may be writing one. */
    public List<Entry> entries() {
        return Stream.concat(
                        LessonFiles.builtIn().stream().map(lesson -> Entry.of(lesson, Optional.empty())),
                        files.get().lines().map(LessonShelf::read))
                .toList();
    }

    private static Entry read(String file) {
        try {
            return Entry.of(LessonFiles.open(Path.of(file)), Optional.of(file));
        } catch (InputException | InvalidPathException e) {
            return new Entry(
                    "This lesson cannot be opened", ErrorMessages.describe(e), Optional.empty(), Optional.of(file));
        }
    }

    /** The next lesson in the list that can be played. Lessons are known by their titles. */
    public Optional<Lesson> after(Lesson finished) {
        return entries().stream()
                .flatMap(entry -> entry.lesson.stream())
                .dropWhile(lesson -> !lesson.title().equals(finished.title()))
                .filter(lesson -> !lesson.title().equals(finished.title()))
                .findFirst();
    }

    void add(Path file) {
        keep(Stream.concat(
                files.get().lines(), Stream.of(file.toAbsolutePath().normalize().toString())));
    }

    /** Takes a file off the list, and leaves it on the disk. */
    public void remove(String file) {
        keep(files.get().lines().filter(other -> !other.equals(file)));
    }

    private void keep(Stream<String> names) {
        files.set(names.distinct().collect(Collectors.joining("\n")));
    }

    ObservableValue<?> changes() {
        return files;
    }
}

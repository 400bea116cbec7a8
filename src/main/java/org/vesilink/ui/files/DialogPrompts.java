package org.vesilink.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputDialog;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.SafeFiles;
import org.vesilink.question.Answer;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** Asks through JavaFX's dialogs and the system's file chooser. */
public final class DialogPrompts implements Prompts {
    private final Stage owner;
    private Optional<Path> folder = Optional.empty();

    public DialogPrompts(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Answer askToSave(String name, boolean closing) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard =
                new ButtonType(closing ? "Close without saving" : "Discard changes", ButtonBar.ButtonData.NO);
        String text = closing
                ? "VesiLink will reopen with these settings, but they are not in a file."
                : "The changes are lost if you do not save them.";
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                "Save the changes to " + name + "?",
                text,
                save,
                discard,
                ButtonType.CANCEL);
        return Map.of(save, Answer.SAVE, discard, Answer.DISCARD).getOrDefault(answer, Answer.CANCEL);
    }

    @Override
    public boolean askToReplace(Path file) {
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.YES);
        return ask(
                        Alert.AlertType.CONFIRMATION,
                        "Replace " + file.getFileName() + "?",
                        "A file of this name is already in " + file.getParent() + ".",
                        replace,
                        ButtonType.CANCEL)
                .equals(replace);
    }

    @Override
    public void complain(String heading, String message) {
        ask(Alert.AlertType.ERROR, heading, message, ButtonType.OK);
    }

    private ButtonType ask(Alert.AlertType type, String heading, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, "", buttons);
        alert.initOwner(owner);
        alert.setTitle("VesiLink");
        alert.setHeaderText(heading);
        Label content = Widgets.paragraph(text);
        content.setPrefWidth(440);
        alert.getDialogPane().setContent(content);
        return answerTo(alert).orElse(ButtonType.CANCEL);
    }

    private <T> Optional<T> answerTo(Dialog<T> dialog) {
        // On X11 a modal dialog un-maximises its owner.
        boolean maximized = owner.isMaximized();
        Optional<T> answer = dialog.showAndWait();
        owner.setMaximized(maximized);
        return answer;
    }

    @Override
    public Optional<String> askForName(String suggested, List<String> taken) {
        TextInputDialog dialog = new TextInputDialog(suggested);
        dialog.initOwner(front());
        dialog.setTitle("Keep the figure");
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        dialog.setContentText("Name");
        // The theme leaves the space at the left to a graphic.
        dialog.getDialogPane().getContent().setStyle("-fx-padding: 1em 1em 0 1em");
        TextField name = dialog.getEditor();
        name.setPrefColumnCount(24);
        Button accept = (Button) dialog.getDialogPane().lookupButton(ButtonType.OK);
        Watch.now(
                () -> {
                    accept.setText(taken.contains(name.getText().strip()) ? "Replace" : "Keep");
                    accept.setDisable(name.getText().isBlank());
                },
                name.textProperty());
        return answerTo(dialog);
    }

    @Override
    public Optional<Path> chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("The folder for the figures; files of their names are replaced");
        folder.filter(Files::isDirectory).ifPresent(last -> chooser.setInitialDirectory(last.toFile()));
        return chosen(chooser.showDialog(front()));
    }

    @Override
    public Optional<Path> chooseToOpen(String kind, List<String> endings) {
        FileChooser chooser = chooser();
        chooser.getExtensionFilters()
                .addAll(List.of(
                        new FileChooser.ExtensionFilter(
                                kind,
                                endings.stream().map(ending -> "*." + ending).toList()),
                        // macOS looks only at what follows a dot, and GTK needs "*" for a name without one.
                        new FileChooser.ExtensionFilter("All files", "*.*", "*")));
        return chosen(chooser.showOpenDialog(front()));
    }

    @Override
    public Optional<Path> chooseToSave(String suggestedName) {
        String ending = SafeFiles.ending(Path.of(suggestedName));
        FileChooser chooser = chooser();
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending));
        return chosen(chooser.showSaveDialog(front()));
    }

    private Window front() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(owner);
    }

    private FileChooser chooser() {
        FileChooser chooser = new FileChooser();
        folder.filter(Files::isDirectory).ifPresent(last -> chooser.setInitialDirectory(last.toFile()));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        folder = path.map(Path::getParent).or(() -> folder);
        return path;
    }
}

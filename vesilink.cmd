@echo off
rem Runs VesiLink on Windows, as the window or as a command. It builds target\vesilink.jar first, if that is missing or older than the sources.
setlocal DisableDelayedExpansion
set "project=%~dp0"
set "jar=%project%target\vesilink.jar"
if defined JAVA_HOME if not exist "%JAVA_HOME%\bin\java.exe" goto noJava
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

rem The option -fullversion answers without starting a virtual machine, as in: openjdk full version "17.0.15+6"
set "version=0"
for /f "tokens=3,4" %%a in ('java -fullversion 2^>^&1') do if "%%a"=="version" set "version=%%~b"
for /f "delims=.+-" %%a in ("%version%") do set "major=%%a"
if %major% LSS 17 goto noJava

java -XX:TieredStopAtLevel=1 -classpath "%jar%" org.vesilink.SourceCheck "%project%." "%jar%" >nul 2>&1
if not errorlevel 1 goto run

echo vesilink: building the program; the first time, this also downloads its libraries 1>&2
rem An empty folder, so that nothing of a deleted source is left.
set "folder=build-%RANDOM%"
pushd "%project%"
call .\mvnw.cmd --batch-mode --quiet "-Dbuild.folder=target/%folder%" compile jar:jar shade:shade@runnable-jar <nul 1>&2
set "status=%errorlevel%"
popd
if "%status%"=="0" move /y "%project%target\%folder%\vesilink.jar" "%jar%" >nul 2>&1
if exist "%project%target\%folder%\vesilink.jar" set "status=inUse"
rmdir /s /q "%project%target\%folder%" 2>nul
if "%status%"=="inUse" goto inUse
if not "%status%"=="0" goto failed

:run
rem JavaFX 21 draws with sun.misc.Unsafe, and Java 24 and later warn of that. Java knows this option since version 23.
set "unsafe="
if %major% GEQ 23 set "unsafe=--sun-misc-unsafe-memory-access=allow"
java -XX:+IgnoreUnrecognizedVMOptions -Xlog:disable "-XX:Flags=%project%src\packaging\vesilink.flags" %unsafe% -jar "%jar%" %*
exit /b %errorlevel%

:noJava
echo vesilink: cannot find a Java 17 or newer. Install a JDK 17 or newer, or set JAVA_HOME to one. 1>&2
exit /b 1

:inUse
echo vesilink: cannot replace the jar while it runs. Close VesiLink's windows, and try again. 1>&2
exit /b 1

:failed
echo vesilink: the build failed; the cause is above. 1>&2
exit /b 1

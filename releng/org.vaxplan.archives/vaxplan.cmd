@echo off
rem Starts Vaxplan. JAVA_HOME chooses the Java, VAXPLAN_OPTS adds options for it, and VAXPLAN_HOME
rem names the folder for installed plugins and settings.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "version="
for /f "tokens=3" %%v in ('call "%java%" -version 2^>^&1 ^| findstr /r /c:" version .[0-9]"') do set "version=%%~v"
if not defined version goto noJava
for /f "delims=.-+" %%m in ("%version%") do set "major=%%m"
if %major% lss 17 goto oldJava

rem The build writes the version into this name.
set "launcher=%~dp0plugins\org.vaxplan.launcher_${qualifiedVersion}.jar"
if not exist "%launcher%" goto notWhole

rem VAXPLAN_OPTS comes last so that it wins. Java accepts only one collector.
set "collector=-XX:+UseSerialGC"
set | findstr /r /i /c:"^VAXPLAN_OPTS=.*-XX:+Use.*GC" /c:"^JAVA_TOOL_OPTIONS=.*-XX:+Use.*GC" /c:"^JDK_JAVA_OPTIONS=.*-XX:+Use.*GC" /c:"^_JAVA_OPTIONS=.*-XX:+Use.*GC" >nul && set "collector="

rem From Java 24 on, the workbench's widgets may call the system's libraries only with permission.
set "native="
if %major% geq 24 set "native=--enable-native-access=ALL-UNNAMED"

rem Vaxplan prints UTF-8. chcp would swallow what is piped in, so it reads from nul.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul

"%java%" %collector% %native% -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -Xms32m -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable %VAXPLAN_OPTS% -jar "%launcher%" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:noJava
>&2 echo Error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:oldJava
>&2 echo Error: Java %version% is too old. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:notWhole
>&2 echo Error: "%~dp0" is not a whole Vaxplan. Unpack the archive again.
exit /b 1

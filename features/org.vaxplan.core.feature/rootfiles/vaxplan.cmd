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

set "launcher="
for %%f in ("%~dp0plugins\org.vaxplan.launcher_*.jar") do set "launcher=%%~ff"
if not defined launcher goto notWhole

rem VAXPLAN_OPTS comes last so that it wins. Java accepts only one collector.
set "collector=-XX:+UseSerialGC"
set | findstr /r /i /c:"^VAXPLAN_OPTS=.*-XX:+Use.*GC" /c:"^JAVA_TOOL_OPTIONS=.*-XX:+Use.*GC" /c:"^JDK_JAVA_OPTIONS=.*-XX:+Use.*GC" /c:"^_JAVA_OPTIONS=.*-XX:+Use.*GC" >nul && set "collector="

rem From Java 24 on, the workbench's widgets may call the system's libraries only with permission.
set "native="
if %major% geq 24 set "native=--enable-native-access=ALL-UNNAMED"

"%java%" %collector% %native% -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -Xms32m -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable %VAXPLAN_OPTS% -jar "%launcher%" %*
exit /b %errorlevel%

:noJava
>&2 echo Error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:oldJava
>&2 echo Error: Java %version% is too old. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:notWhole
>&2 echo Error: "%~dp0" is not a whole Vaxplan. Unpack the archive again.
exit /b 1

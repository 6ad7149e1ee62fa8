@echo off
rem Runs placesim.jar from this folder. In a clone, runs cli\target\placesim.jar, and builds it if it is missing.
rem   PLACESIM_HEAP       the most memory to use, such as 8g
rem   PLACESIM_JAVA_OPTS  further options for Java
rem   PLACESIM_MODELS     jars with models of your own, parted by semicolons
setlocal DisableDelayedExpansion

set "java=java"
if not defined JAVA_HOME goto tryjava
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java"
:tryjava
"%java%" -version >nul 2>&1
if errorlevel 1 goto nojava

set "jar=%~dp0placesim.jar"
if exist "%jar%" goto run
if not exist "%~dp0pom.xml" goto nojar
set "jar=%~dp0cli\target\placesim.jar"
if exist "%jar%" goto run

echo Building placesim. This takes a minute the first time. 1>&2
pushd "%~dp0"
call mvn -B -q -P-lint -Dmaven.test.skip -pl cli -am package 1>&2
popd
if not exist "%jar%" goto nobuild

:run
set "heap=-XX:MaxRAMPercentage=80"
if not defined PLACESIM_HEAP goto heapset
rem Java takes 4g, but not 4 GB or 4GiB.
set "size=%PLACESIM_HEAP: =%"
set "size=%size:iB=%"
set "size=%size:B=%"
set "heap=-Xmx%size%"
"%java%" "%heap%" -version >nul 2>&1
if errorlevel 1 goto badheap
:heapset
set "classes=%jar%"
if defined PLACESIM_MODELS set "classes=%jar%;%PLACESIM_MODELS%"
rem The shell launcher, placesim, explains these options.
set "jit=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=5000"
set "jit=%jit% -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=500000"
"%java%" %heap% -XX:+UseSerialGC -Xmn64m -XX:MaxHeapFreeRatio=100 %jit% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,placesim.core.Vectors::* -Xlog:disable %PLACESIM_JAVA_OPTS% -cp "%classes%" placesim.cli.Main %*
exit /b %errorlevel%

:nojava
echo placesim needs Java 17 or later, and cannot run "%java%". 1>&2
exit /b 2

:badheap
echo PLACESIM_HEAP must be a whole size with its unit, such as 8g or 512m. 1>&2
exit /b 2

:nojar
echo Put placesim.jar beside placesim.cmd. 1>&2
exit /b 2

:nobuild
echo The build failed. It needs Maven and a JDK of version 17 or later. 1>&2
exit /b 1

@echo off
rem Runs Coeval from an unpacked release, or from a checkout that Maven has built.
setlocal
set "root=%~dp0.."
set "jar=%root%\coeval.jar"
if exist "%root%\pom.xml" set "jar=%root%\target\coeval.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if not exist "%jar%" (
  echo Coeval must be built first. Run: mvn -Dquick -DskipTests package 1>&2
  exit /b 1
)

rem The module's name comes with the version of Java, after an at sign.
"%java%" --describe-module jdk.incubator.vector 2>nul | findstr /r /c:"@1[7-9]" /c:"@[2-9][0-9]" >nul
if errorlevel 1 (
  echo Coeval needs Java 17 or later. Install a JDK, or point JAVA_HOME at one. 1>&2
  exit /b 1
)

rem Java refuses two collectors, so the user's own replaces that of jvm.options.
set "collector="
set COEVAL_JAVA_OPTS 2>nul | findstr "+UseG1GC +UseSerialGC +UseZGC +UseShenandoahGC" >nul && set "collector=-XX:-UseParallelGC"

"%java%" "@%root%\bin\jvm.options" %collector% %COEVAL_JAVA_OPTS% --add-modules=jdk.incubator.vector -jar "%jar%" %*
exit /b %errorlevel%

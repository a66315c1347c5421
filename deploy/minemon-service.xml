<!-- The daemon as a Windows service, through WinSW 3. docs/operations.md has the steps. -->
<service>
  <id>minemon</id>
  <name>minemon</name>
  <description>Watches a mine's repeat surveys for rock that is slowing down.</description>
  <executable>%BASE%\venv\Scripts\python.exe</executable>
  <arguments>-m minemon run "%BASE%\site"</arguments>
  <env name="NUMBA_CACHE_DIR" value="%BASE%\cache" />
  <env name="PYTHONUTF8" value="1" />
  <serviceaccount>
    <username>NT AUTHORITY\NetworkService</username>
  </serviceaccount>
  <delayedAutoStart>true</delayedAutoStart>
  <onfailure action="restart" delay="10 sec" />
  <stoptimeout>30 sec</stoptimeout>
  <logpath>%BASE%\cache</logpath>
  <log mode="roll-by-size" />
</service>

<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="name">Morula keyboard</string>
  <string name="english">English (US)</string>
  <string name="shift">Shift</string>
  <string name="delete">Delete</string>
  <string name="space">Space</string>
  <string name="letters">Letter keyboard</string>
  <string name="symbols">Symbol keyboard</string>
  <string name="more_symbols">More symbols</string>
  <string name="enter">Enter</string>
  <string name="go">Go</string>
  <string name="search">Search</string>
  <string name="send">Send</string>
  <string name="next">Next</string>
  <string name="previous">Previous</string>
  <string name="done">Done</string>
</resources>

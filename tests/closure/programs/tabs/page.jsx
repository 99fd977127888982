import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Tab, TabList, TabPanel, Tabs } from './library.js';

const LoudTab = ({ children, ...props }) => <Tab {...props}>{children}!</Tab>;
LoudTab.tabsRole = 'Tab';

function Page() {
  const [log, setLog] = useState('');
  return (
    <Tabs
      defaultIndex={1}
      selectedTabClassName="chosen"
      className={{ framed: true }}
      onSelect={(index, last) => setLog(`${log} ${last}>${index}`)}
    >
      <div>
        <TabList>
          <Tab>Ash</Tab>
          <Tab>Birch</Tab>
          <Tab disabled disabledClassName="off">
            Cedar
          </Tab>
          <LoudTab>Damson</LoudTab>
        </TabList>
      </div>
      <TabPanel forceRender>Grey bark</TabPanel>
      <TabPanel>White bark</TabPanel>
      <TabPanel>Red bark</TabPanel>
      <TabPanel selectedClassName="ripe">Fruit</TabPanel>
      <p>{log}</p>
    </Tabs>
  );
}

createRoot(document.getElementById('root')).render(<Page />);

import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Accordion } from './library.js';

function Page() {
  const [open, setOpen] = useState(['Tides']);
  return (
    <Accordion.Root type="multiple" value={open} onValueChange={setOpen} orientation="horizontal">
      {['Tides', 'Winds', 'Stars'].map((topic) => (
        <Accordion.Item key={topic} value={topic}>
          <Accordion.Header asChild>
            <h2 className="topic">
              <Accordion.Trigger>{topic}</Accordion.Trigger>
            </h2>
          </Accordion.Header>
          <Accordion.Content>All about {topic.toLowerCase()}.</Accordion.Content>
        </Accordion.Item>
      ))}
      <p>Open: {open.join()}</p>
    </Accordion.Root>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
